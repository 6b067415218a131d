independent_variables:
- header: {name: PT, units: GeV}
  values:
  - {low: 10, high: 20}
dependent_variables:
- header: {name: SIG, units: pb}
  values:
  - value: 4.5678
    errors:
    - {symerror: 0.523, label: stat}
    - {asymerror: {plus: 0.2, minus: -0.3}, label: "sys,jes"}
