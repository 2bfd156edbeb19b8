/** The harvest model after Frisman: a stock that is seen only through its catch. Internal. */
package harvestfit.model.harvest;
