from alignapp.cli import main

main()
