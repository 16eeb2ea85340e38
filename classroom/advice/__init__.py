"""What loads beside a sheet on request: advice, a trial change, and second opinions."""
