"""Second opinions: what two building codes say of a white pine member."""
