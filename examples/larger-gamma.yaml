# yaml-language-server: $schema=../paper.schema.json
#
# Does the adversary's success still follow q/2^γ when the secret is larger?
#
# Two more bits make each guess a quarter as likely to win, so the query counts
# are four times the default ones. The experiment takes four times as long.
#
#     bindery paper --config examples/larger-gamma.yaml --out out/larger-gamma
#
# Compare distinguisher.slope with distinguisher.analytic_slope in numbers.csv.

distinguisher:
  gamma: 16           # bits of the hidden secret (paper: 14)
  queries: [32, 64, 128, 256, 512, 1024, 2048, 4096]
