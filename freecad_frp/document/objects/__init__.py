"""The proxies of the document objects. Their module and class names are part of the .FCStd format."""
