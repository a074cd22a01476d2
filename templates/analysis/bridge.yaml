# The steps of a bridge between two regimes, in their usual order, each with the topics that it changes.
# Whatever else differs is the last step.
va: {title: VA calculated or published, topics: [va]}
risk-correction: {title: Risk correction, topics: [risk-correction]}
scaling: {title: Scaling of the weights, topics: [scaling, risk-corrected-spread]}
application-ratio: {title: General application ratio, topics: [general-ratio]}
cssr: {title: CSSR or own ratios, topics: [application-ratio]}
macro-va: {title: Macro VA or BRA, topics: [country-part, bra]}
extrapolation: {title: Extrapolation, topics: [extrapolation]}
risk-margin: {title: Risk margin, topics: [risk-margin]}
rate-shocks: {title: Interest rate shocks, topics: [rate-shocks]}
underwriting:
  title: Non-life and health underwriting risk
  topics: [underwriting-correlations, premium-reserve, adverse-development, own-parameters, non-life-lapse, natural-catastrophe,
           premium-catastrophe, man-made-catastrophe, catastrophe-reinsurance, health-life-risk, health-catastrophe]
correlations: {title: Correlations, topics: [correlations]}
