"""The pages, a module for each thing. A view reads the request, asks the rules, and answers."""
