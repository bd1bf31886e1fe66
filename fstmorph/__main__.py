from fstmorph.entry import main

main()
