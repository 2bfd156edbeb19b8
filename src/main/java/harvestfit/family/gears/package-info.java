/** An age-structured stock that several gears fish. */
package harvestfit.family.gears;
