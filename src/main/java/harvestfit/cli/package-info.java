/** The command line: flags to a config, and errors to exit codes. Internal. */
package harvestfit.cli;
