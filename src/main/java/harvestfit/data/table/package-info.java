/** Cells to series: the layout of a table, and the meaning of its columns and rows. Internal. */
package harvestfit.data.table;
