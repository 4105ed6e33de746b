# yaml-language-server: $schema=../paper.schema.json
#
# What does a faster core buy?
#
# Twice the clock halves the compute time, which matters next to a nearby
# gateway and little across a continent. It saves no energy if the power doubles
# too. Cycle counts are kept, although flash wait states would raise them.
#
#     bindery paper --config examples/faster-core.yaml --out out/faster-core
#
# Compare latency.edge.total_median_ms with latency.planetlab.total_median_ms
# in numbers.csv.

mcu:
  clock_mhz: 160      # MHz; assumed (paper: 80)
  power_mw: 66        # mW; assumed to grow in step with the clock (paper: 33)
