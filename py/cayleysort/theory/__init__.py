"""The paper's results, as things to compute. Results are numbered as in the paper."""
