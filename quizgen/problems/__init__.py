"""Problem files: schema, loading, solving, drawing variants and bands."""
