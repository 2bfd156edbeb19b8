/** Every threshold and judgement that a manager acts on, as typed values. Internal. */
package harvestfit.advice;
