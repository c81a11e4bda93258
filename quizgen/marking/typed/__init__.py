"""Reading what a student typed, apart from marking it."""
