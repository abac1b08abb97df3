"""Templates, styles and ES modules. A package only so that the wheel carries them."""
