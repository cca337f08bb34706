"""The formats of documents, the confined process that reads them, and the places where reading stopped."""
