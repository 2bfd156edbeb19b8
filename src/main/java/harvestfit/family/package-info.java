/** How a config and a series become the forms of one family of models. All that is particular to a family ends here. */
package harvestfit.family;
