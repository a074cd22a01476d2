# The share of its value that a bond loses. The keys under 'at' are modified durations. Each row of each
# table is tested on every band edge, which belongs to the band below, and a tenth of a year to either
# side.
date: 2026-12-31
tests:
  - name: A bond or loan at step 0
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 0.9% x d; 4.5% + 0.5% x (d - 5); 7.0% + 0.5% x (d - 10); 9.5%
      + 0.5% x (d - 15); 12.0% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 0}}
    expect:
      SpreadStress:
        {at: {0.5: 0.9%, 1: 0.9%, 1.1: 0.99%, 4.9: 4.41%, 5: 4.5%, 5.1: 4.55%, 9.9: 6.95%, 10: 7%,
         10.1: 7.05%, 14.9: 9.45%, 15: 9.5%, 15.1: 9.55%, 19.9: 11.95%, 20: 12%, 20.1: 12.05%, 30: 17%}}

  - name: A bond or loan at step 1
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 1.1% x d; 5.5% + 0.6% x (d - 5); 8.5% + 0.5% x (d - 10);
      11.0% + 0.5% x (d - 15); 13.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 1}}
    expect:
      SpreadStress:
        {at: {0.5: 1.1%, 1: 1.1%, 1.1: 1.21%, 4.9: 5.39%, 5: 5.5%, 5.1: 5.56%, 9.9: 8.44%, 10: 8.5%,
         10.1: 8.55%, 14.9: 10.95%, 15: 11%, 15.1: 11.05%, 19.9: 13.45%, 20: 13.5%, 20.1: 13.55%,
         30: 18.5%}}

  - name: A bond or loan at step 2
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 1.4% x d; 7.0% + 0.7% x (d - 5); 10.5% + 0.5% x (d - 10);
      13.0% + 0.5% x (d - 15); 15.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 2}}
    expect:
      SpreadStress:
        {at: {0.5: 1.4%, 1: 1.4%, 1.1: 1.54%, 4.9: 6.86%, 5: 7%, 5.1: 7.07%, 9.9: 10.43%, 10: 10.5%,
         10.1: 10.55%, 14.9: 12.95%, 15: 13%, 15.1: 13.05%, 19.9: 15.45%, 20: 15.5%, 20.1: 15.55%,
         30: 20.5%}}

  - name: A bond or loan at step 3
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 2.5% x d; 12.5% + 1.5% x (d - 5); 20.0% + 1.0% x (d - 10);
      25.0% + 1.0% x (d - 15); 30.0% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 3}}
    expect:
      SpreadStress:
        {at: {0.5: 2.5%, 1: 2.5%, 1.1: 2.75%, 4.9: 12.25%, 5: 12.5%, 5.1: 12.65%, 9.9: 19.85%, 10: 20%,
         10.1: 20.1%, 14.9: 24.9%, 15: 25%, 15.1: 25.1%, 19.9: 29.9%, 20: 30%, 20.1: 30.05%, 30: 35%}}

  - name: A bond or loan at step 4
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 4.5% x d; 22.5% + 2.5% x (d - 5); 35.0% + 1.8% x (d - 10);
      44.0% + 0.5% x (d - 15); 46.6% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 4}}
    expect:
      SpreadStress:
        {at: {0.5: 4.5%, 1: 4.5%, 1.1: 4.95%, 4.9: 22.05%, 5: 22.5%, 5.1: 22.75%, 9.9: 34.75%, 10: 35%,
         10.1: 35.18%, 14.9: 43.82%, 15: 44%, 15.1: 44.05%, 19.9: 46.45%, 20: 46.5%, 20.1: 46.65%,
         30: 51.6%}}

  - name: A bond or loan at step 5
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 7.5% x d; 37.5% + 4.2% x (d - 5); 58.5% + 0.5% x (d - 10);
      61.0% + 0.5% x (d - 15); 63.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 5}}
    expect:
      SpreadStress:
        {at: {0.5: 7.5%, 1: 7.5%, 1.1: 8.25%, 4.9: 36.75%, 5: 37.5%, 5.1: 37.92%, 9.9: 58.08%, 10: 58.5%,
         10.1: 58.55%, 14.9: 60.95%, 15: 61%, 15.1: 61.05%, 19.9: 63.45%, 20: 63.5%, 20.1: 63.55%,
         30: 68.5%}}

  - name: A bond or loan at step 6
    source: >-
      Delegated Regulation 2015/35 Art 176(3): 7.5% x d; 37.5% + 4.2% x (d - 5); 58.5% + 0.5% x (d - 10);
      61.0% + 0.5% x (d - 15); 63.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 6}}
    expect:
      SpreadStress:
        {at: {0.5: 7.5%, 1: 7.5%, 1.1: 8.25%, 4.9: 36.75%, 5: 37.5%, 5.1: 37.92%, 9.9: 58.08%, 10: 58.5%,
         10.1: 58.55%, 14.9: 60.95%, 15: 61%, 15.1: 61.05%, 19.9: 63.45%, 20: 63.5%, 20.1: 63.55%,
         30: 68.5%}}

  - name: An unrated bond or loan
    source: >-
      Delegated Regulation 2015/35 Art 176(4): 3% x d; 15% + 1.7% x (d - 5); 23.5% + 1.2% x (d - 10); 35.5%
      + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: bond-or-loan, rated: no}}
    expect:
      SpreadStress:
        {at: {0.5: 3%, 1: 3%, 1.1: 3.3%, 4.9: 14.7%, 5: 15%, 5.1: 15.17%, 9.9: 23.33%, 10: 23.5%,
         10.1: 23.62%, 19.9: 35.38%, 20: 35.5%, 20.1: 35.55%, 30: 40.5%}}

  - name: A covered bond at step 0
    source: >-
      Delegated Regulation 2015/35 Art 180(1): 0.7% x d; 3.5% + 0.5% x (d - 5). The duration d is at least
      1.
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {0.5: 0.7%, 1: 0.7%, 1.1: 0.77%, 4.9: 3.43%, 5: 3.5%, 5.1: 3.55%, 30: 16%}}}

  - name: A covered bond at step 1
    source: >-
      Delegated Regulation 2015/35 Art 180(1): 0.9% x d; 4.5% + 0.5% x (d - 5). The duration d is at least
      1.
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {0.5: 0.9%, 1: 0.9%, 1.1: 0.99%, 4.9: 4.41%, 5: 4.5%, 5.1: 4.55%, 30: 17%}}}

  - name: A non-EEA government in its own currency at step 0
    source: "Delegated Regulation 2015/35 Art 180(3): no charge at steps 0 and 1"
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {1: 0, 5: 0, 7: 0, 12: 0, 17: 0, 30: 0}}}

  - name: A non-EEA government in its own currency at step 1
    source: "Delegated Regulation 2015/35 Art 180(3): no charge at steps 0 and 1"
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {1: 0, 5: 0, 7: 0, 12: 0, 17: 0, 30: 0}}}

  - name: A non-EEA government in its own currency at step 2
    source: >-
      Delegated Regulation 2015/35 Art 180(3): 1.1% x d; 5.5% + 0.6% x (d - 5); 8.4% + 0.5% x (d - 10);
      10.9% + 0.5% x (d - 15); 13.4% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 2}}
    expect:
      SpreadStress:
        {at: {0.5: 1.1%, 1: 1.1%, 1.1: 1.21%, 4.9: 5.39%, 5: 5.5%, 5.1: 5.56%, 9.9: 8.44%, 10: 8.5%,
         10.1: 8.45%, 14.9: 10.85%, 15: 10.9%, 15.1: 10.95%, 19.9: 13.35%, 20: 13.4%, 20.1: 13.45%,
         30: 18.4%}}

  - name: A non-EEA government in its own currency at step 3
    source: >-
      Delegated Regulation 2015/35 Art 180(3): 1.4% x d; 7.0% + 0.7% x (d - 5); 10.5% + 0.5% x (d - 10);
      13.0% + 0.5% x (d - 15); 15.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 3}}
    expect:
      SpreadStress:
        {at: {0.5: 1.4%, 1: 1.4%, 1.1: 1.54%, 4.9: 6.86%, 5: 7%, 5.1: 7.07%, 9.9: 10.43%, 10: 10.5%,
         10.1: 10.55%, 14.9: 12.95%, 15: 13%, 15.1: 13.05%, 19.9: 15.45%, 20: 15.5%, 20.1: 15.55%,
         30: 20.5%}}

  - name: A non-EEA government in its own currency at step 4
    source: >-
      Delegated Regulation 2015/35 Art 180(3): 2.5% x d; 12.5% + 1.5% x (d - 5); 20.0% + 1.0% x (d - 10);
      25.0% + 1.0% x (d - 15); 30.0% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 4}}
    expect:
      SpreadStress:
        {at: {0.5: 2.5%, 1: 2.5%, 1.1: 2.75%, 4.9: 12.25%, 5: 12.5%, 5.1: 12.65%, 9.9: 19.85%, 10: 20%,
         10.1: 20.1%, 14.9: 24.9%, 15: 25%, 15.1: 25.1%, 19.9: 29.9%, 20: 30%, 20.1: 30.05%, 30: 35%}}

  - name: A non-EEA government in its own currency at step 5
    source: >-
      Delegated Regulation 2015/35 Art 180(3): 4.5% x d; 22.5% + 2.5% x (d - 5); 35.0% + 1.8% x (d - 10);
      44.0% + 0.5% x (d - 15); 46.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 5}}
    expect:
      SpreadStress:
        {at: {0.5: 4.5%, 1: 4.5%, 1.1: 4.95%, 4.9: 22.05%, 5: 22.5%, 5.1: 22.75%, 9.9: 34.75%, 10: 35%,
         10.1: 35.18%, 14.9: 43.82%, 15: 44%, 15.1: 44.05%, 19.9: 46.45%, 20: 46.5%, 20.1: 46.55%,
         30: 51.5%}}

  - name: A non-EEA government in its own currency at step 6
    source: >-
      Delegated Regulation 2015/35 Art 180(3): 4.5% x d; 22.5% + 2.5% x (d - 5); 35.0% + 1.8% x (d - 10);
      44.0% + 0.5% x (d - 15); 46.5% + 0.5% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 6}}
    expect:
      SpreadStress:
        {at: {0.5: 4.5%, 1: 4.5%, 1.1: 4.95%, 4.9: 22.05%, 5: 22.5%, 5.1: 22.75%, 9.9: 34.75%, 10: 35%,
         10.1: 35.18%, 14.9: 43.82%, 15: 44%, 15.1: 44.05%, 19.9: 46.45%, 20: 46.5%, 20.1: 46.55%,
         30: 51.5%}}

  - name: Step 2 at seven years
    source: "Delegated Regulation 2015/35 Art 176(3): 7.0% + 0.7% x 2 = 8.4%"
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {7: 8.4%}}}

  - name: Step 3 at twelve years
    source: "Delegated Regulation 2015/35 Art 176(3): 20.0% + 1.0% x 2 = 22.0%"
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {12: 22%}}}

  - name: A non-EEA government at step 2 and twelve years
    source: "Delegated Regulation 2015/35 Art 180(3): 8.4% + 0.5% x 2 = 9.4%"
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {12: 9.4%}}}

  - name: A rated bond loses at most its value
    source: >-
      Delegated Regulation 2015/35 Art 176(3): min(63.5% + 0.5% x (d - 20), 100%), reached at 93 years
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {92: 99.5%, 93: 100%, 94: 100%}}}

  - name: An unrated bond loses at most its value
    source: >-
      Delegated Regulation 2015/35 Art 176(4): min(35.5% + 0.5% x (d - 20), 100%), reached at 149 years
    given: {Bucket: {riskClass: bond-or-loan, rated: no}}
    expect: {SpreadStress: {at: {148: 99.5%, 149: 100%, 150: 100%}}}

  - name: A covered bond loses at most its value
    source: >-
      Delegated Regulation 2015/35 Art 180(1): min(4.5% + 0.5% x (d - 5), 100%), reached at 196 years
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {195: 99.5%, 196: 100%, 197: 100%}}}

  - name: A government bond loses at most its value
    source: >-
      Delegated Regulation 2015/35 Art 180(3): min(46.5% + 0.5% x (d - 20), 100%), reached at 127 years
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {126: 99.5%, 127: 100%, 128: 100%}}}

  - name: A covered bond at step 2 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(1): 7.0% + 0.7% x 2 = 8.4%"
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {7: 8.4%}}}

  - name: A government in a foreign currency takes the main table
    source: "Delegated Regulation 2015/35 Art 176(3): 4.5% + 0.5% x 2 = 5.5%"
    given: {Bucket: {riskClass: foreign-currency-sovereign, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {7: 5.5%}}}

  - name: An unrated covered bond
    source: "Delegated Regulation 2015/35 Art 180(8), as its issuer is a bank: 15.5% + 22 / 27 x (27.5% - 15.5%) = 25.28%"
    given: {Bucket: {riskClass: covered-bond, rated: no}}
    expect: {SpreadStress: {at: {7: 25.28%}}}
    within: 0.005%

  - name: An unrated non-EEA government in its own currency
    source: "Delegated Regulation 2015/35 Art 176(4): 15% + 1.7% x 2 = 18.4%"
    given: {Bucket: {riskClass: other-sovereign, rated: no}}
    expect: {SpreadStress: {at: {7: 18.4%}}}

  - name: An unrated government in a foreign currency
    source: "Delegated Regulation 2015/35 Art 176(4): 15% + 1.7% x 2 = 18.4%"
    given: {Bucket: {riskClass: foreign-currency-sovereign, rated: no}}
    expect: {SpreadStress: {at: {7: 18.4%}}}

  - name: An EEA government in its own currency, at the worst step
    source: "Delegated Regulation 2015/35 Art 180(2): no charge"
    given: {Bucket: {riskClass: eea-sovereign, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {0.5: 0, 7: 0, 30: 0}}}

  - name: An EEA government in its own currency, unrated
    source: "Delegated Regulation 2015/35 Art 180(2): no charge"
    given: {Bucket: {riskClass: eea-sovereign, rated: no}}
    expect: {SpreadStress: {at: {0.5: 0, 7: 0, 30: 0}}}

  - name: Other assets have no spread stress
    source: "Delegated Regulation 2015/35 Art 176 covers bonds and loans only."
    given: {Bucket: {riskClass: equity-type-1, rated: yes, step: 2}}
    expect: {SpreadStress: none}

  - name: Infrastructure debt at step 0
    source: >-
      Delegated Regulation 2015/35 Art 180(11): 0.64% x d; 3.2% + 0.36% x (d - 5); 5.0% + 0.36% x (d - 10);
      6.8% + 0.36% x (d - 15); 8.6% + 0.36% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 0}}
    expect:
      SpreadStress:
        {at: {0.5: 0.64%, 1: 0.64%, 1.1: 0.704%, 4.9: 3.136%, 5: 3.2%, 5.1: 3.236%, 9.9: 4.964%, 10: 5%,
         10.1: 5.036%, 14.9: 6.764%, 15: 6.8%, 15.1: 6.836%, 19.9: 8.564%, 20: 8.6%, 20.1: 8.636%, 30: 12.2%}}

  - name: Infrastructure debt at step 1
    source: >-
      Delegated Regulation 2015/35 Art 180(11): 0.78% x d; 3.9% + 0.43% x (d - 5); 6.05% + 0.36% x (d - 10);
      7.85% + 0.36% x (d - 15); 9.65% + 0.36% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 1}}
    expect:
      SpreadStress:
        {at: {0.5: 0.78%, 1: 0.78%, 1.1: 0.858%, 4.9: 3.822%, 5: 3.9%, 5.1: 3.943%, 9.9: 6.007%, 10: 6.05%,
         10.1: 6.086%, 14.9: 7.814%, 15: 7.85%, 15.1: 7.886%, 19.9: 9.614%, 20: 9.65%, 20.1: 9.686%,
         30: 13.25%}}

  - name: Infrastructure debt at step 2
    source: >-
      Delegated Regulation 2015/35 Art 180(11): 1.0% x d; 5.0% + 0.5% x (d - 5); 7.5% + 0.36% x (d - 10); 9.3%
      + 0.36% x (d - 15); 11.1% + 0.36% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 2}}
    expect:
      SpreadStress:
        {at: {0.5: 1%, 1: 1%, 1.1: 1.1%, 4.9: 4.9%, 5: 5%, 5.1: 5.05%, 9.9: 7.45%, 10: 7.5%, 10.1: 7.536%,
         14.9: 9.264%, 15: 9.3%, 15.1: 9.336%, 19.9: 11.064%, 20: 11.1%, 20.1: 11.136%, 30: 14.7%}}

  - name: Infrastructure debt at step 3
    source: >-
      Delegated Regulation 2015/35 Art 180(11): 1.67% x d; 8.35% + 1.0% x (d - 5); 13.35% + 0.67% x (d - 10);
      16.7% + 0.67% x (d - 15); 20.05% + 0.36% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 3}}
    expect:
      SpreadStress:
        {at: {0.5: 1.67%, 1: 1.67%, 1.1: 1.837%, 4.9: 8.183%, 5: 8.35%, 5.1: 8.45%, 9.9: 13.25%, 10: 13.35%,
         10.1: 13.417%, 14.9: 16.633%, 15: 16.7%, 15.1: 16.767%, 19.9: 19.983%, 20: 20.05%, 20.1: 20.086%,
         30: 23.65%}}

  - name: Unrated infrastructure debt counts at step 3
    source: "Delegated Regulation 2015/35 Art 180(13): 1.67% x 2; 8.35% + 1.0% x 2"
    given: {Bucket: {riskClass: infrastructure-debt, rated: no}}
    expect: {SpreadStress: {at: {2: 3.34%, 7: 10.35%}}}

  - name: Infrastructure debt at step 4 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(12)(d): 22.5% + 2.5% x 2"
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 4}}
    expect: {SpreadStress: {at: {7: 27.5%}}}

  - name: Infrastructure debt at step 5 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(12)(d): 37.5% + 4.2% x 2"
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 5}}
    expect: {SpreadStress: {at: {7: 45.9%}}}

  - name: Infrastructure debt at step 6 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(12)(d): 37.5% + 4.2% x 2"
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {7: 45.9%}}}

  - name: Infrastructure corporate debt at step 0
    source: >-
      Delegated Regulation 2015/35 Art 180(14): 0.68% x d; 3.38% + 0.38% x (d - 5); 5.25% + 0.38% x (d - 10);
      7.13% + 0.38% x (d - 15); 9.0% + 0.38% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 0}}
    expect:
      SpreadStress:
        {at: {0.5: 0.68%, 1: 0.68%, 1.1: 0.748%, 4.9: 3.332%, 5: 3.4%, 5.1: 3.418%, 9.9: 5.242%, 10: 5.28%,
         10.1: 5.288%, 14.9: 7.112%, 15: 7.15%, 15.1: 7.168%, 19.9: 8.992%, 20: 9.03%, 20.1: 9.038%,
         30: 12.8%}}

  - name: Infrastructure corporate debt at step 1
    source: >-
      Delegated Regulation 2015/35 Art 180(14): 0.83% x d; 4.13% + 0.45% x (d - 5); 6.38% + 0.38% x (d - 10);
      8.25% + 0.38% x (d - 15); 10.13% + 0.38% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 1}}
    expect:
      SpreadStress:
        {at: {0.5: 0.83%, 1: 0.83%, 1.1: 0.913%, 4.9: 4.067%, 5: 4.15%, 5.1: 4.175%, 9.9: 6.335%, 10: 6.38%,
         10.1: 6.418%, 14.9: 8.242%, 15: 8.28%, 15.1: 8.288%, 19.9: 10.112%, 20: 10.15%, 20.1: 10.168%,
         30: 13.93%}}

  - name: Infrastructure corporate debt at step 2
    source: >-
      Delegated Regulation 2015/35 Art 180(14): 1.05% x d; 5.25% + 0.53% x (d - 5); 7.88% + 0.38% x (d - 10);
      9.75% + 0.38% x (d - 15); 11.63% + 0.38% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 2}}
    expect:
      SpreadStress:
        {at: {0.5: 1.05%, 1: 1.05%, 1.1: 1.155%, 4.9: 5.145%, 5: 5.25%, 5.1: 5.303%, 9.9: 7.847%, 10: 7.9%,
         10.1: 7.918%, 14.9: 9.742%, 15: 9.78%, 15.1: 9.788%, 19.9: 11.612%, 20: 11.65%, 20.1: 11.668%,
         30: 15.43%}}

  - name: Infrastructure corporate debt at step 3
    source: >-
      Delegated Regulation 2015/35 Art 180(14): 1.88% x d; 9.38% + 1.13% x (d - 5); 15.0% + 0.75% x (d - 10);
      18.75% + 0.75% x (d - 15); 22.50% + 0.38% x (d - 20). The duration d is at least 1.
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 3}}
    expect:
      SpreadStress:
        {at: {0.5: 1.88%, 1: 1.88%, 1.1: 2.068%, 4.9: 9.212%, 5: 9.4%, 5.1: 9.493%, 9.9: 14.917%, 10: 15.03%,
         10.1: 15.075%, 14.9: 18.675%, 15: 18.75%, 15.1: 18.825%, 19.9: 22.425%, 20: 22.5%, 20.1: 22.538%,
         30: 26.3%}}

  - name: Unrated infrastructure corporate debt counts at step 3
    source: "Delegated Regulation 2015/35 Art 180(16): 1.88% x 2; 9.38% + 1.13% x 2"
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: no}}
    expect: {SpreadStress: {at: {2: 3.76%, 7: 11.64%}}}

  - name: Infrastructure corporate debt at step 4 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(15)(d): 22.5% + 2.5% x 2"
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 4}}
    expect: {SpreadStress: {at: {7: 27.5%}}}

  - name: Infrastructure corporate debt at step 5 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(15)(d): 37.5% + 4.2% x 2"
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 5}}
    expect: {SpreadStress: {at: {7: 45.9%}}}

  - name: Infrastructure corporate debt at step 6 takes the main table
    source: "Delegated Regulation 2015/35 Arts 176(3) and 180(15)(d): 37.5% + 4.2% x 2"
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {7: 45.9%}}}

  - name: A senior securitisation at step 0, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(12.5% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {0.5: 12.5%, 1: 12.5%, 1.1: 13.75%, 4: 50%, 40: 100%}}}

  - name: A senior securitisation at step 1, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(13.4% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {0.5: 13.4%, 1: 13.4%, 1.1: 14.74%, 4: 53.6%, 40: 100%}}}

  - name: A senior securitisation at step 2, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(16.6% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {0.5: 16.6%, 1: 16.6%, 1.1: 18.26%, 4: 66.4%, 40: 100%}}}

  - name: A senior securitisation at step 3, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(19.7% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {0.5: 19.7%, 1: 19.7%, 1.1: 21.67%, 4: 78.8%, 40: 100%}}}

  - name: A senior securitisation at step 4, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(82% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 4}}
    expect: {SpreadStress: {at: {0.5: 82%, 1: 82%, 1.1: 90.2%, 4: 100%, 40: 100%}}}

  - name: A senior securitisation at step 5, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(100% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 5}}
    expect: {SpreadStress: {at: {0.5: 100%, 1: 100%, 1.1: 100%, 4: 100%, 40: 100%}}}

  - name: A senior securitisation at step 6, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(100% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {0.5: 100%, 1: 100%, 1.1: 100%, 4: 100%, 40: 100%}}}

  - name: Another securitisation at step 0, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(12.5% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {0.5: 12.5%, 1: 12.5%, 1.1: 13.75%, 4: 50%, 40: 100%}}}

  - name: Another securitisation at step 1, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(13.4% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {0.5: 13.4%, 1: 13.4%, 1.1: 14.74%, 4: 53.6%, 40: 100%}}}

  - name: Another securitisation at step 2, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(16.6% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {0.5: 16.6%, 1: 16.6%, 1.1: 18.26%, 4: 66.4%, 40: 100%}}}

  - name: Another securitisation at step 3, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(19.7% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {0.5: 19.7%, 1: 19.7%, 1.1: 21.67%, 4: 78.8%, 40: 100%}}}

  - name: Another securitisation at step 4, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(82% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 4}}
    expect: {SpreadStress: {at: {0.5: 82%, 1: 82%, 1.1: 90.2%, 4: 100%, 40: 100%}}}

  - name: Another securitisation at step 5, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(100% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 5}}
    expect: {SpreadStress: {at: {0.5: 100%, 1: 100%, 1.1: 100%, 4: 100%, 40: 100%}}}

  - name: Another securitisation at step 6, up to 2026
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(2) and (8): min(100% x max(d, 1), 100%)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {0.5: 100%, 1: 100%, 1.1: 100%, 4: 100%, 40: 100%}}}

  - name: A senior securitisation at step 0, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(2.7% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {0.5: 2.7%, 1: 2.7%, 1.1: 2.97%, 4: 10.8%, 40: 100%}}}

  - name: A senior securitisation at step 1, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(3.3% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {0.5: 3.3%, 1: 3.3%, 1.1: 3.63%, 4: 13.2%, 40: 100%}}}

  - name: A senior securitisation at step 2, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(4.4% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {0.5: 4.4%, 1: 4.4%, 1.1: 4.84%, 4: 17.6%, 40: 100%}}}

  - name: A senior securitisation at step 3, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(7.5% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {0.5: 7.5%, 1: 7.5%, 1.1: 8.25%, 4: 30%, 40: 100%}}}

  - name: A senior securitisation at step 4, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(14.3% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 4}}
    expect: {SpreadStress: {at: {0.5: 14.3%, 1: 14.3%, 1.1: 15.73%, 4: 57.2%, 40: 100%}}}

  - name: A senior securitisation at step 5, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(23.5% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 5}}
    expect: {SpreadStress: {at: {0.5: 23.5%, 1: 23.5%, 1.1: 25.85%, 4: 94%, 40: 100%}}}

  - name: A senior securitisation at step 6, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(100% x max(d, 1), 100%)
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {0.5: 100%, 1: 100%, 1.1: 100%, 4: 100%, 40: 100%}}}

  - name: Another securitisation at step 0, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(7.4% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {0.5: 7.4%, 1: 7.4%, 1.1: 8.14%, 4: 29.6%, 40: 100%}}}

  - name: Another securitisation at step 1, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(9.0% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 1}}
    expect: {SpreadStress: {at: {0.5: 9%, 1: 9%, 1.1: 9.9%, 4: 36%, 40: 100%}}}

  - name: Another securitisation at step 2, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(12.0% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {0.5: 12%, 1: 12%, 1.1: 13.2%, 4: 48%, 40: 100%}}}

  - name: Another securitisation at step 3, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(18.8% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {0.5: 18.8%, 1: 18.8%, 1.1: 20.68%, 4: 75.2%, 40: 100%}}}

  - name: Another securitisation at step 4, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(38.9% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 4}}
    expect: {SpreadStress: {at: {0.5: 38.9%, 1: 38.9%, 1.1: 42.79%, 4: 100%, 40: 100%}}}

  - name: Another securitisation at step 5, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(63.8% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 5}}
    expect: {SpreadStress: {at: {0.5: 63.8%, 1: 63.8%, 1.1: 70.18%, 4: 100%, 40: 100%}}}

  - name: Another securitisation at step 6, from 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 178, as amended by Regulation 2026/269: min(100% x max(d, 1), 100%)
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {0.5: 100%, 1: 100%, 1.1: 100%, 4: 100%, 40: 100%}}}

  - name: An unrated senior securitisation loses everything
    source: "Delegated Regulation 2015/35 Art 178(9)"
    given: {Bucket: {riskClass: senior-securitisation, rated: no}}
    expect: {SpreadStress: {at: {0: 100%, 0.5: 100%, 7: 100%}}}

  - name: Another unrated securitisation loses everything
    source: "Delegated Regulation 2015/35 Art 178(9)"
    given: {Bucket: {riskClass: other-securitisation, rated: no}}
    expect: {SpreadStress: {at: {0: 100%, 0.5: 100%, 7: 100%}}}

  - name: Exempt debt, at the worst step
    source: "Delegated Regulation 2015/35 Art 180(2): no charge"
    given: {Bucket: {riskClass: exempt, rated: yes, step: 6}}
    expect: {SpreadStress: {at: {0.5: 0, 7: 0, 30: 0}}}

  - name: A mortgage has no spread charge
    source: "Delegated Regulation 2015/35 Arts 176(1) and 189(3)(c)"
    given: {Bucket: {riskClass: mortgage, rated: no}}
    expect: {SpreadStress: {at: {0.5: 0, 7: 0, 30: 0}}}

  - name: A deposit with an unrated bank
    within: 0.00001%
    source: "Delegated Regulation 2015/35 Art 180(4) and (8): 22 / 27 of the way from step 3 to step 4. At 7 years, from 15.5% to 27.5%"
    given:
      Bucket: {riskClass: bank-deposit, rated: no}
    expect: {SpreadStress: {at: {1: 4.12963%, 7: 25.27778%}}}

  - name: A deposit with a rated bank
    source: "Delegated Regulation 2015/35 Art 176(1) and (3): 1.4% x 2"
    given:
      Bucket: {riskClass: bank-deposit, rated: yes, step: 2}
    expect: {SpreadStress: {at: {2: 2.8%}}}

  - name: A bond of an unrated bank
    source: "Delegated Regulation 2015/35 Art 180(8): 12.5% + 22 / 27 x (22.5% - 12.5%) = 20.65%"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: bank}}
    expect: {SpreadStress: {at: {5: 20.65%}}, findings: [note unrated-bank-debt, note unrated-bank-step]}
    within: 0.005%

  - name: A bond of an unrated insurer with no solvency ratio
    source: "Delegated Regulation 2015/35 Art 180(6): as at a ratio of 100%"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer}}
    expect: {SpreadStress: {at: {5: 20.65%}}}
    within: 0.005%

  - name: A rated bank keeps its rating
    source: "Delegated Regulation 2015/35 Art 176(3): 1.4% x 5"
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 2}, Issuer: {type: bank}}
    expect: {SpreadStress: {at: {5: 7%}}}

  - name: An unrated insurer at 250%
    source: "Delegated Regulation 2015/35 Art 180(4): step 1, 1.1% x 5"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 250%}}
    expect: {SpreadStress: {at: {5: 5.5%}}}
    within: 1e-12

  - name: An unrated insurer at 148.5%
    source: "Delegated Regulation 2015/35 Art 180(4): half way from 7% to 12.5%"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 148.5%}}
    expect: {SpreadStress: {at: {5: 9.75%}}}
    within: 1e-12

  - name: An unrated insurer at 85%
    source: "Delegated Regulation 2015/35 Art 180(4): half way from 22.5% to 37.5%"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 85%}}
    expect: {SpreadStress: {at: {5: 30%}}}
    within: 1e-12

  - name: An unrated insurer at 60%
    source: "Delegated Regulation 2015/35 Art 180(4): step 5, 7.5% x 5"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 60%}}
    expect: {SpreadStress: {at: {5: 37.5%}}}
    within: 1e-12

  - name: Collateral on an unrated loan
    source: "Delegated Regulation 2015/35 Art 176(5): at 15%, full cover halves the shock; 90% gives (15% + 10%) / 2; 80% is below the shocked value"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Secured: {}}
    expect: {CollateralRelief: {at: {15%: {120%: 7.5%, 90%: 12.5%, 80%: 15%}}}}
    within: 1e-12

  - name: Collateral on a rated loan does not count
    source: "Delegated Regulation 2015/35 Art 176(5)"
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 3}, Secured: {}}
    expect: {CollateralRelief: none}

  - name: A senior STS position at step 0
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(3): 1% x 3; 5% + 0.6% x 2; 14% + 0.6% x 5"
    given: {Bucket: {riskClass: senior-sts, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {3: 3%, 7: 6.2%, 25: 17%}}}
    within: 1e-12

  - name: A senior STS position at step 3
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(3): 2.8% x 3; 22.5% + 1.1% x 2"
    given: {Bucket: {riskClass: senior-sts, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {3: 8.4%, 12: 24.7%}}}
    within: 1e-12

  - name: A senior STS position at step 0 from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 178(3): 0.7% x 3; 3.5% + 0.5% x 2"
    given: {Bucket: {riskClass: senior-sts, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {3: 2.1%, 7: 4.5%}}}
    within: 1e-12

  - name: An unrated senior STS position
    source: "Delegated Regulation 2015/35 Art 178(5): 4.6% x 3; 23% + 2.5% x 2"
    given: {Bucket: {riskClass: senior-sts, rated: no}}
    expect: {SpreadStress: {at: {3: 13.8%, 7: 28%}}}
    within: 1e-12

  - name: A junior STS position at step 2
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(4): 4.6% x 3"
    given: {Bucket: {riskClass: other-sts, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {3: 13.8%}}}
    within: 1e-12

  - name: A junior STS position at step 2 from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 178(4): 4% x 3; 20.2% + 2% x 2"
    given: {Bucket: {riskClass: other-sts, rated: yes, step: 2}}
    expect: {SpreadStress: {at: {3: 12%, 7: 24.2%}}}
    within: 1e-12

  - name: An unrated junior STS position
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 178(6): 26.7% x 2, and all of it at 4 years"
    given: {Bucket: {riskClass: other-sts, rated: no}}
    expect: {SpreadStress: {at: {2: 53.4%, 4: 100%}}}
    within: 1e-12

  - name: An unrated junior STS position from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 178(6): 21.3% x 2"
    given: {Bucket: {riskClass: other-sts, rated: no}}
    expect: {SpreadStress: {at: {2: 42.6%}}}
    within: 1e-12

  - name: A resecuritisation at step 0
    source: "Delegated Regulation 2015/35 Art 178(7): 33% x 2, and all of it at 4 years"
    given: {Bucket: {riskClass: resecuritisation, rated: yes, step: 0}}
    expect: {SpreadStress: {at: {2: 66%, 4: 100%}}}

  - name: A resecuritisation at step 3
    source: "Delegated Regulation 2015/35 Art 178(7): 91% x the least duration of 1"
    given: {Bucket: {riskClass: resecuritisation, rated: yes, step: 3}}
    expect: {SpreadStress: {at: {0.5: 91%}}}

  - name: An unrated resecuritisation
    source: "Delegated Regulation 2015/35 Art 178(9)"
    given: {Bucket: {riskClass: resecuritisation, rated: no}}
    expect: {SpreadStress: {at: {1: 100%}}}

  - name: A defaulted loan that bears default risk
    source: "Delegated Regulation 2015/35 Art 189(3)"
    given: {Bucket: {riskClass: defaulted-loan, rated: no}}
    expect: {SpreadStress: {at: {5: 0}}}
