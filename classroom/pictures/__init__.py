"""Pictures in pages, and the charts that are drawn apart from them."""
