from playwright.sync_api import expect


def said(app):
    return app.locator(".practice > .sentence, .practice-board .sentence")


def test_being_the_machine_by_keyboard(app, axe):
    app.open("view=practice&sigma=21&machine=stack&words=231_1")
    path = app.locator(".practice-paths [data-letter]:visible")
    app.keyboard.press("1")
    expect(path).to_have_text(["2"])
    app.keyboard.press("1")
    expect(said(app)).to_have_text("No: pushing 3 would put 3 2, the pattern 21, in the stack.")
    expect(app.locator(".practice .lit")).to_have_text(["2", "3"])
    assert axe(app.page) == []
    for key in "212":
        app.keyboard.press(key)
    expect(said(app)).to_contain_text("1 can enter the stack without making a forbidden pattern")
    app.keyboard.press("u")
    expect(path).to_have_text(["2", "2"])
    app.keyboard.press("h")
    expect(said(app)).to_contain_text("Hint: 3 is pushed")
    for key in "1122":
        app.keyboard.press(key)
    expect(said(app)).to_contain_text(
        "213 is not sorted. You made 6 moves, with 2 mistakes, 1 hint"
    )
    app.keyboard.press("n")
    app.get_by_role("button", name="Push 1").click()
    app.get_by_role("button", name="Pop 1").click()
    app.get_by_role("button", name="See the tally").click()
    expect(said(app)).to_have_text("1 of 2 without a mistake.")
    expect(app.get_by_role("heading", name="Your tally")).to_be_focused()
    assert axe(app.page) == []


def test_predicting_then_seeing_the_witness(app, axe):
    app.open("view=practice&tab=predict&sigma=21&words=3241_34241")
    expect(app.get_by_test_id("verdict")).to_have_count(0)
    app.get_by_role("button", name="It sorts").click()
    expect(said(app)).to_contain_text("No: it does not sort")
    expect(app.get_by_test_id("verdict")).to_contain_text("mesh pattern Z")
    assert axe(app.page) == []
    app.get_by_role("button", name="Next word").click()
    app.get_by_role("button", name="It sorts").click()
    app.get_by_role("button", name="See the tally").click()
    expect(said(app)).to_have_text("1 of 2 without a mistake.")
    app.get_by_role("button", name="New words").click()
    expect(app.get_by_role("heading", name="Word 1 of 10")).to_be_visible()


def test_a_bad_list_opens_the_settings_at_its_message(app):
    app.open("view=practice&words=231_4x")
    expect(app.locator("#note-words").get_by_test_id("error")).to_be_visible()
    expect(app.get_by_label("Words")).to_have_value("231_4x")
