"""Exercises for students: the words to try, and what to say about a wrong move."""
