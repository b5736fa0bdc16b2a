# Your billing system's own names for the feeds' columns and values. They come on top of feed-names-hu.yml.
# Case, accents, spacing and punctuation never matter. For example:
#
# columns:
#   customer_id: [MT_ID, Vevőkód]
#   net_amount: [NETTO_OSSZ]
# values:
#   business: [B2B]
# # Columns that your files have and the portal does not need. Listed here, they bring no notice.
# ignored-columns: [Ügyintéző]

columns: {}
values: {}
ignored-columns: []
