/** The harvest control rules that suit more than one family. Each proposes a catch, and names its limits on change. Internal. */
package harvestfit.advice.rule;
