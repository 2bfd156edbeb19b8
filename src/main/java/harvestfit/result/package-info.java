/** What an assessment found. These records are the JSON of format 1, so components may be added but never changed. */
package harvestfit.result;
