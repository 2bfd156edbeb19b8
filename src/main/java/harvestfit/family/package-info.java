/** What an assessment asks of a family of models. Each family is one package below this one. */
package harvestfit.family;
