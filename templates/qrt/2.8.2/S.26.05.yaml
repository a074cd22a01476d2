due: non-life-risk
totals: [R0700]
defaults:
  - Lapse risk counts as calculated policy by policy. If a row of the non-life-lapse table mixes policies whose provisions rise and fall, state the simplification in R0011.
notes:
  - The liabilities of lapse risk are the net provisions of the groups whose provision would rise. No asset moves.
blocks:
  - columns: [C0010]
    rows: [R0010..R0023]
    cell: default s2c_AP:x34
  - cell: <column>
    columns:
      C0020: "with-va.own-parameter.<row>.premium-sigma ? with-va.own-parameter.<row>.premium-sigma : with-va.own-parameter.<row>.gross-premium-sigma"
      C0030: "with-va.own-parameter.<row>.premium-sigma ? s2c_AP:x20 : with-va.own-parameter.<row>.gross-premium-sigma ? s2c_AP:x19"
      C0040: with-va.own-parameter.<row>.non-proportional-factor
      C0050: with-va.own-parameter.<row>.reserve-sigma
      C0060: inside with-va.scr.non-life.premium-reserve.<row>.volume ? with-va.scr.non-life.premium-reserve.<row>.premium-volume
      C0070: inside with-va.scr.non-life.premium-reserve.<row>.volume ? with-va.scr.non-life.premium-reserve.<row>.reserve-volume
      C0080: inside with-va.scr.non-life.premium-reserve.<row>.volume ? with-va.scr.non-life.premium-reserve.<row>.div
      C0090: inside with-va.scr.non-life.premium-reserve.volume ? with-va.scr.non-life.premium-reserve.<row>.volume
    rows:
      R0100: motor-liability
      R0110: other-motor
      R0120: marine-aviation-transport
      R0130: fire-property
      R0140: general-liability
      R0150: credit-suretyship
      R0160: legal-expenses
      R0170: assistance
      R0180: miscellaneous
      R0190: non-proportional-property
      R0200: non-proportional-casualty
      R0210: non-proportional-marine
  - columns: [C0090]
    rows:
      R0220: with-va.scr.non-life.premium-reserve.volume
  - columns: [C0020]
    rows:
      R0230: with-va.scr.non-life.premium-reserve.sigma
  - columns: [C0100]
    rows:
      R0300: with-va.scr.non-life.premium-reserve
  - rows: [R0400]
    cell: <column>
    columns:
      C0120: with-va.shock.non-life-lapse.liabilities
      C0140: with-va.shock.non-life-lapse.liabilities-after
      C0150: with-va.scr.non-life.lapse
  - columns: [C0160]
    rows:
      R0500: with-va.scr.non-life.catastrophe
      R0600: inside with-va.scr.non-life-net ? R0700 - R0300 C0100 - R0400 C0150 - R0500
      # In XBRL this is one fact with the net charge of S.25.01.
      R0700: with-va.scr.non-life-net
