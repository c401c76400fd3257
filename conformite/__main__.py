from conformite.cli._supervisor import main

if __name__ == "__main__":
    main()
