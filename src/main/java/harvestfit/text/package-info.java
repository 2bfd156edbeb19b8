/** The message files, and how each language writes numbers. */
package harvestfit.text;
