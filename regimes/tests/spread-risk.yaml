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
    source: "Delegated Regulation 2015/35 Art 176(4): 15% + 1.7% x 2 = 18.4%"
    given: {Bucket: {riskClass: covered-bond, rated: no}}
    expect: {SpreadStress: {at: {7: 18.4%}}}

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
