# The default stresses. Their sizes are Ballast's choice: the law prescribes none.
stresses:
  va-zero: {title: VA at zero, va-change: -100%}
  va-up-1bp: {title: VA +1 bp, va: 1bp}
  own-portfolio: {title: VA on own weights at index spreads, own-portfolio: 100%}

  government-100bp: {title: Government spreads +100 bp, government-spread: 100bp}
  home-government-100bp: {title: Home government +100 bp, home-government-spread: 100bp}
  corporate-100bp: {title: Corporate spreads +100 bp, corporate-spread: 100bp}
  financial-100bp: {title: Financial spreads +100 bp, financial-spread: 100bp}
  non-financial-100bp: {title: Non-financial spreads +100 bp, non-financial-spread: 100bp}
  spreads-100bp: {title: All spreads +100 bp, government-spread: 100bp, corporate-spread: 100bp}

  government-weight-up: {title: Government weight +10 points, government-weight: 10%}
  portfolio-duration-down: {title: Reference durations a fifth lower, portfolio-duration-change: -20%}
  risk-correction-up: {title: Risk correction a quarter higher, risk-correction-change: 25%}
  application-ratio-down: {title: Application ratio a tenth lower, application-ratio-change: -10%}
  cssr-down: {title: CSSR a quarter lower, cssr-change: -25%}

  rates-up-50bp: {title: Rates +50 bp, rates: 50bp}
  rates-down-50bp: {title: Rates −50 bp, rates: -50bp}
  ufr-down-15bp: {title: UFR −15 bp, ufr: -15bp}
  smoothing-point-earlier: {title: Extrapolation 5 years earlier, smoothing-point-years: -5}
  slower-convergence: {title: Slower convergence to the UFR, convergence-years: 20, alpha: -3%}

  equity-down-25: {title: Equity −25%, equity-change: -25%}
  currencies-down-20: {title: Foreign currencies −20%, currency-change: -20%}
  downgrade: {title: Corporate downgrade with spreads +50 bp, downgrade-steps: 1, downgrade-spread: 50bp}

  inflation-100bp: {title: Inflation +1 point a year, inflation: 100bp}
  mass-lapse-half: {title: Half the standard mass lapse, lapse-mass: 50%}
  reserves-up-10: {title: Non-life claims reserves +10%, non-life-reserve-change: 10%}

plans:
  wider-spreads: 100bp
  share-sold: 20%

# With no plan of your own, the projection is a run-off.
business-plan:
  stresses: [spreads-100bp]
