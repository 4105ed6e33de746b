# Every number that the paper by Gupta and Rana prints, and how Bindery's value
# is compared with it. `bindery check` fails when an entry no longer holds, and
# `bindery accept` updates the entries after a deliberate change.
# docs/checking.md describes the keys.

format: 1

claims:

  # ---- Correctness and downgrade (E1, E2) ------------------------------------

  - id: correctness.trials
    claim: Honest handshakes run
    printed: 2000
    where: Section 8.1
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: correctness.mismatches
    claim: Honest handshakes whose keys differ
    printed: 0
    where: Section 8.1
    compare: exact
    basis: reproduced

  - id: downgrade.trials
    claim: Attacked handshakes run
    printed: 2000
    where: Figure 2
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: downgrade.plain.downgraded_pct
    claim: Stripping downgrades the plain combiner
    printed: 100
    where: Section 1; Theorem 3(i); Section 8.1; Table 3
    compare: exact
    basis: reproduced

  - id: downgrade.bound.aborted_pct
    claim: Stripping makes the bound initiator abort
    printed: 100
    where: Abstract; Section 8.1; Table 3
    compare: exact
    basis: reproduced

  # ---- Distinguisher (E3) ----------------------------------------------------

  - id: distinguisher.gamma
    claim: Size of the hidden secret
    printed: 14
    where: Section 8.2
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: distinguisher.trials
    claim: Trials per point
    printed: 2000
    where: Section 8.2
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: distinguisher.analytic_slope
    claim: Analytic slope
    printed: 6.10e-5
    where: Section 8.2
    compare: rounded
    basis: reproduced

  - id: distinguisher.slope
    claim: Fitted slope
    printed: 5.91e-5
    where: Section 8.2
    compare: sampling
    note: The paper gives neither its seeds nor its query counts.

  - id: distinguisher.slope_ratio
    claim: Fitted over analytic slope
    printed: 0.97
    where: Section 8.2
    compare: sampling

  - id: distinguisher.r2
    claim: R² of the fit
    printed: 0.98
    where: Section 1; Section 8.2; Figure 3
    compare: sampling

  - id: distinguisher.covered_pct
    claim: Intervals that hold the analytic value
    printed: 100
    where: Section 8.2
    compare: sampling
    note: Printed as "every". Each 95% interval misses now and then, so not every seed gives this.

  - id: distinguisher.extrapolated_log2
    claim: Success at full size, with the full query budget
    printed: -190
    where: Section 8.2; Figure 3
    compare: below
    basis: reproduced

  - id: kdf.monobit
    claim: Share of ones in the key
    printed: 0.499
    where: Section 8.2
    compare: sampling

  # ---- Bytes, cycles and stack (E5) ------------------------------------------

  - id: cost.x25519.bytes
    claim: Bytes of X25519 alone
    printed: 114
    where: Table 4
    compare: exact
    basis: reproduced
    note: The length of real messages. The paper gives no wire format; ours spends the 18 bytes on negotiation that its totals leave.

  - id: cost.mlkem768.bytes
    claim: Bytes of ML-KEM-768 alone
    printed: 2322
    where: Table 4
    compare: exact
    basis: reproduced
    note: The length of real messages, with the same 18 bytes of negotiation that we chose to fit the printed totals.

  - id: cost.hybrid_plain.bytes
    claim: Bytes of the plain hybrid
    printed: 2386
    where: Section 8.3; Table 4
    compare: exact
    basis: reproduced
    note: The length of real messages, with the same 18 bytes of negotiation that we chose to fit the printed totals.

  - id: cost.hybrid_bound.bytes
    claim: Bytes of the bound hybrid
    printed: 2386
    where: Section 8.3; Table 4
    compare: exact
    basis: reproduced
    note: The length of real messages, with the same 18 bytes of negotiation that we chose to fit the printed totals.

  - id: binding.bytes
    claim: Bytes that binding adds
    printed: 0
    where: Abstract; Proposition 4; Section 8.3
    compare: exact
    basis: reproduced

  - id: binding.messages
    claim: Messages that binding adds
    printed: 0
    where: Abstract; Proposition 4; Section 10
    compare: exact
    basis: reproduced

  - id: cycles.keccak_f
    claim: One Keccak-f permutation
    printed: 12969
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: cost.x25519.cycles
    claim: Cycles of X25519 alone
    printed: 2.50
    unit: M cycles
    scale: 1e6
    where: Table 4
    compare: rounded
    basis: calibrated
    note: The published profile was solved from this total.

  - id: cost.mlkem768.cycles
    claim: Cycles of ML-KEM-768 alone
    printed: 1.46
    unit: M cycles
    scale: 1e6
    where: Table 4
    compare: rounded
    basis: calibrated
    note: The published profile was solved from this total.

  - id: cost.hybrid_plain.cycles
    claim: Cycles of the plain hybrid
    printed: 3.96
    unit: M cycles
    scale: 1e6
    where: Section 8.3; Table 4
    compare: rounded
    basis: calibrated

  - id: cost.hybrid_bound.cycles
    claim: Cycles of the bound hybrid
    printed: 4.43
    unit: M cycles
    scale: 1e6
    where: Section 8.3; Table 4
    compare: rounded
    basis: calibrated

  - id: profile.cited.x25519.cycles
    claim: Cycles of X25519 alone, from the cited source
    printed: 2.50
    unit: M cycles
    scale: 1e6
    where: Section 7.3; Table 4
    compare: rounded
    differs:
      ours: 2.195
      reason: The printed total means 625,000 cycles per multiplication. Lenngren's README gives 548,873, or 476,275 with the FPU.

  - id: profile.cited.mlkem768.cycles
    claim: Cycles of ML-KEM-768 alone, from the cited source
    printed: 1.46
    unit: M cycles
    scale: 1e6
    where: Section 7.3; Table 4
    compare: rounded
    differs:
      ours: 2.009
      reason: pqm4's m4fspeed key generation, encapsulation and decapsulation sum to 2,008,677 cycles.

  - id: binding.cycles
    claim: Cycles that binding adds, as modelled
    printed: 0.47
    unit: M cycles
    scale: 1e6
    where: Section 8.3
    compare: rounded
    basis: calibrated

  - id: binding.compute_pct
    claim: Binding's rise in computation, as modelled
    printed: 11.8
    where: Abstract; Table 3; Sections 8.3, 8.4 and 10
    compare: rounded
    basis: calibrated

  - id: binding.counted.compute_pct
    claim: Binding's rise in computation, as counted
    printed: 11.8
    where: Abstract; Proposition 4; Section 8.3
    compare: rounded
    differs:
      ours: 22.9
      reason: Algorithm 1 passes over τ twice, in H(τ) and in MAC(K, τ), and the model counts one pass. A tag over H(τ) makes the printed figure true.

  - id: cost.x25519.stack_bytes
    claim: Stack of X25519 alone
    printed: 1000
    where: Table 4
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: cost.mlkem768.stack_bytes
    claim: Stack of ML-KEM-768 alone
    printed: 6468
    where: Table 4
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: cost.hybrid_plain.stack_bytes
    claim: Stack of the plain hybrid
    printed: 6468
    where: Table 4
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: cost.hybrid_bound.stack_bytes
    claim: Stack of the bound hybrid
    printed: 6468
    where: Section 8.3; Table 4
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: profile.cited.x25519.stack_bytes
    claim: Stack of X25519 alone, from the cited source
    printed: 1000
    where: Table 4
    compare: exact
    differs:
      ours: 368
      reason: Lenngren's README gives 368 bytes.

  - id: profile.cited.hybrid_bound.stack_bytes
    claim: Peak stack, from the cited source
    printed: 6.5
    unit: KB
    scale: 1e3
    where: Table 3
    compare: rounded
    basis: reproduced

  # ---- Energy and battery (E6) -----------------------------------------------

  - id: mcu.clock_mhz
    claim: Clock
    printed: 80
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: mcu.power_mw
    claim: Power while computing
    printed: 33
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: radio.uj_per_byte
    claim: Radio energy per byte
    printed: 4.8
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: battery.capacity_mah
    claim: Battery capacity
    printed: 225
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: battery.volts
    claim: Battery voltage
    printed: 3
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: battery.usable_pct
    claim: Usable share of the battery
    printed: 80
    where: Section 7.3
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: battery.years
    claim: Service life
    printed: 5
    where: Section 8.4; Figure 7
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: cost.x25519.energy_mj
    claim: Energy of X25519 alone
    printed: 1.58
    where: Table 4
    compare: rounded
    basis: calibrated

  - id: cost.mlkem768.energy_mj
    claim: Energy of ML-KEM-768 alone
    printed: 11.75
    where: Table 4
    compare: rounded
    basis: calibrated

  - id: cost.hybrid_plain.energy_mj
    claim: Energy of the plain hybrid
    printed: 13.09
    where: Table 4
    compare: rounded
    basis: calibrated

  - id: cost.hybrid_bound.energy_mj
    claim: Energy of the bound hybrid
    printed: 13.28
    where: Section 8.4; Table 4
    compare: rounded
    basis: calibrated

  - id: cost.hybrid_bound.compute_mj
    claim: Compute energy of the bound hybrid
    printed: 1.83
    where: Section 8.4
    compare: rounded
    basis: calibrated

  - id: cost.hybrid_bound.radio_mj
    claim: Radio energy of the bound hybrid
    printed: 11.45
    where: Section 8.4
    compare: rounded
    basis: calibrated
    note: Real message lengths, times the paper's energy per byte.

  - id: cost.hybrid_bound.radio_pct
    claim: The radio's share of the energy
    printed: 86
    where: Section 8.4
    compare: rounded
    basis: calibrated

  - id: binding.energy_pct
    claim: Binding's rise in energy, as modelled
    printed: 1.5
    where: Abstract; Table 3; Sections 8.4 and 10
    compare: rounded
    basis: calibrated

  - id: binding.counted.energy_pct
    claim: Binding's rise in energy, as counted
    printed: 1.5
    where: Abstract; Section 8.4
    compare: rounded
    differs:
      ours: 2.86
      reason: The second pass over τ nearly doubles the cost of binding.

  - id: cost.hybrid_bound.per_day
    claim: Handshakes a day with the bound hybrid
    printed: 80
    where: Table 3; Section 8.4
    compare: rounded
    basis: calibrated

  - id: cost.mlkem768.per_day
    claim: Handshakes a day with ML-KEM-768 alone
    printed: 91
    where: Section 8.4
    compare: rounded
    basis: calibrated

  - id: cost.x25519.per_day
    claim: Handshakes a day with X25519 alone
    printed: 675
    where: Section 8.4
    compare: rounded
    basis: calibrated

  # ---- Latency and security level (E7) ---------------------------------------

  - id: latency.planetlab.total_median_ms
    claim: Wide-area latency
    printed: 208
    where: Section 8.5
    compare: rounded
    differs:
      ours: 190.6
      reason: PlanetLab's median of 135.3 ms plus 55.3 ms of computation. That the paper used this dataset is our inference from its citation key.

  - id: latency.seattle.total_median_ms
    claim: Edge latency
    printed: 36
    where: Section 8.5
    compare: rounded
    differs:
      ours: 275.3
      reason: Both parties' computation alone takes 55.3 ms. Seattle's files state no unit; we infer seconds, which makes it slower than PlanetLab and no edge regime.

  - id: levels.mlkem768.category
    claim: NIST category of ML-KEM-768
    printed: 3
    where: Section 8.5
    compare: exact
    basis: calibrated
    note: An input, not a result.

  # ---- Bounds and side remarks -----------------------------------------------

  - id: bounds.mlkem_failure_log2
    claim: Decapsulation failure rate
    printed: -164
    where: Lemma 1; Appendix A
    compare: rounded
    basis: calibrated
    note: Copied from the paper.

  - id: bounds.hash_bits
    claim: Length of the transcript hash
    printed: 256
    where: Abstract; Section 6
    compare: exact
    basis: reproduced

  - id: bounds.queries_log2
    claim: Query budget
    printed: 64
    where: Section 8.2
    compare: exact
    basis: calibrated
    note: Copied from the paper.

  - id: bounds.collision_log2
    claim: The classical collision term
    printed: -190
    where: Section 6
    compare: below
    basis: reproduced
    note: "The formula as printed. An attacker who varies both transcripts has the birthday term instead: see bounds.birthday_log2."

  - id: bounds.quantum_collision_log2
    claim: The quantum collision term
    printed: -100
    where: Appendix B
    compare: below
    differs:
      ours: -64
      reason: The term is below 2^-100 only for q < 2^52, and Section 8.2 takes q = 2^64.

  - id: bounds.masked_decaps_cycles
    claim: Masked decapsulation
    printed: 3.0
    unit: M cycles
    scale: 1e6
    where: Section 7.2
    compare: rounded
    basis: calibrated
    note: Copied from the paper.

  - id: bounds.masked_over_hash
    claim: Masked decapsulation over one transcript hash
    printed: 10
    where: Section 7.2
    compare: at_least
    basis: calibrated
    note: Printed as about an order of magnitude.

  - id: bounds.masked_over_unmasked
    claim: Masked over unmasked decapsulation, printed as an order of magnitude
    printed: 10
    where: Section 3
    compare: at_least
    differs:
      ours: 4.2
      reason: The paper's own 3.0 M cycles are 4.2 times pqm4's decapsulation.

  - id: ablation.median_pct
    claim: Binding's rise in computation, over all list lengths
    printed: 12
    where: Appendix D; Figure 10
    compare: rounded
    basis: calibrated
    note: Printed as near 12%, with no range of lengths. We compare the median over ours; ablation.min_pct and ablation.max_pct are the ends.

  # ---- The gate --------------------------------------------------------------

  - id: gate.checks
    claim: Checks in the gate
    printed: 30
    where: Abstract; Section 7.5; Table 5
    compare: exact
    basis: calibrated
    note: The counts follow the paper. The checks themselves are ours, since it lists only their categories.

  - id: gate.correctness.checks
    claim: Checks of correctness
    printed: 6
    where: Table 5
    compare: exact
    basis: calibrated

  - id: gate.downgrade.checks
    claim: Checks of downgrade
    printed: 8
    where: Table 5
    compare: exact
    basis: calibrated

  - id: gate.distinguisher.checks
    claim: Checks of the distinguisher
    printed: 6
    where: Table 5
    compare: exact
    basis: calibrated

  - id: gate.cost.checks
    claim: Checks of the cost model
    printed: 4
    where: Table 5
    compare: exact
    basis: calibrated

  - id: gate.known_answer.checks
    claim: Checks of known answers
    printed: 4
    where: Table 5
    compare: exact
    basis: calibrated

  - id: gate.footprint.checks
    claim: Checks of footprint
    printed: 2
    where: Table 5
    compare: exact
    basis: calibrated

# Results that the paper does not have, pinned so that a change is noticed.
own_claims:
  # Attacks on plain
  - {id: attack.plain.strip.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.strip.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.own_share.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.own_share.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.broken_x25519.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.broken_x25519.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.replay.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.plain.replay.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.reflect.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.plain.reflect.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.plain.rewrites.initiator_pct, printed: 0.4581424406, compare: exact, basis: reproduced}
  - {id: attack.plain.rewrites.responder_pct, printed: 11.0787172, compare: exact, basis: reproduced}

  # Attacks on bound
  - {id: attack.bound.strip.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound.strip.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.own_share.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.own_share.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.broken_x25519.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.broken_x25519.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.replay.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound.replay.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.reflect.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound.reflect.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound.rewrites.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound.rewrites.responder_pct, printed: 11.0787172, compare: exact, basis: reproduced}

  # Attacks on bound_digest
  - {id: attack.bound_digest.strip.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.strip.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.own_share.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.own_share.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.broken_x25519.initiator_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.broken_x25519.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.replay.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.replay.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.reflect.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.reflect.responder_pct, printed: 100, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.rewrites.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.bound_digest.rewrites.responder_pct, printed: 11.0787172, compare: exact, basis: reproduced}

  # Attacks on authenticated
  - {id: attack.authenticated.strip.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.strip.responder_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.own_share.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.own_share.responder_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.broken_x25519.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.broken_x25519.responder_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.replay.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.replay.responder_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.reflect.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.reflect.responder_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.rewrites.initiator_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.rewrites.responder_pct, printed: 0, compare: exact, basis: reproduced}
  - {id: attack.authenticated.rewrites.unmatched_keys, printed: 0, compare: exact, basis: reproduced}

  # Counted cost
  - {id: binding.counted.permutations, printed: 70, compare: exact, basis: reproduced}
  - {id: schedule.bound_digest.permutations, printed: 36, compare: exact, basis: reproduced}
  - {id: schedule.authenticated.permutations, printed: 46, compare: exact, basis: reproduced}
  - {id: schedule.authenticated.bytes, printed: 2419, compare: exact, basis: reproduced}

  # EDHOC
  - {id: edhoc.hybrid.mismatches, printed: 0, compare: exact, basis: reproduced}
  - {id: edhoc.attacked.downgraded, printed: 0, compare: exact, basis: reproduced}
  - {id: edhoc.attacked.initiator_accepted, printed: 0, compare: exact, basis: reproduced}
