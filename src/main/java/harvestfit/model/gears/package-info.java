/** An age-structured stock that several gears fish (Ilyin 2007). Internal. */
package harvestfit.model.gears;
