# Made-up market moves since the close of examples/life-2025. docs/movements.md describes the keys.
moves:
  rates: 15bp
  corporate-spread: 20bp
  equity-change: -4%
  fx: {USD: 0.8430}
  symmetric-adjustment: 6.1%
