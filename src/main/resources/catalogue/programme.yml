# The programme's figures. docs/rules.md explains how they are used.

# Once a first month is closed, an edit counts from the next month. To announce one for a later month, add it at the end:
#
# changes:
#   - from: 2027-03
#     rates: {mobile-net: {points: 12}}

rates:
  points-per-year: 5
  mobile-minutes: {points: 5, per: 10}
  mobile-net: {points: 10, per: 500}
  home-net: {points: 4, per: 500}
  premium-plan: 16
  medium-plan: 9

levels:
  mobile: {gold: 360, platinum: 1890}
  home: {gold: 225, platinum: 600}
  window-months: 6
  review-months: 12
  # A SIM suspended on request for this many days within these months loses its level.
  suspension-days: 45
  suspension-months: 6

forints-per-point: 1
lot-months: 24
card-months: 24
plastic-days: 60

# For estimating the points effect of a change in fees.
vat-percent: 27

# Whether subscribers can have expiring points turned into a bill credit. With false, placed orders rest.
standing-orders: true
