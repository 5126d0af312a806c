from configurator.cli import main

# Worker processes import this module again, and must not start the command a second time.
if __name__ == "__main__":
    main(prog_name="configurator")
