"""`fstmorph lsp`: the services of `editing/`, for an editor that speaks the Language Server Protocol."""
