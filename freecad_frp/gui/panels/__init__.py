"""Task panels. Each edits its objects live, inside one transaction."""
