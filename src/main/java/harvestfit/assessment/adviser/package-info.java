/** From one stock's data to its status and quota. */
package harvestfit.assessment.adviser;
