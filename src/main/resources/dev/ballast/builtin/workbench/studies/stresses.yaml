stresses:
  home-crisis:
    title: Home government +250 bp, equity -30%
    home-government-spread: 250bp
    equity-change: -30%
