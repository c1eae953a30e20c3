"""From collars, surveys and logs to composites."""
