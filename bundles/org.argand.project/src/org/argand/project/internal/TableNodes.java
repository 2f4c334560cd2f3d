package org.argand.project.internal;

import static org.argand.project.internal.Nodes.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.project.internal.model.CellNode;
import org.argand.project.internal.model.ColumnNode;
import org.argand.project.internal.model.TableNode;

/** Tables as model objects, and back. Plain numbers are stored as whole columns, and only other cells one by one. */
final class TableNodes {
    private TableNodes() {}

    static TableNode write(Table table) {
        TableNode node = FACTORY.createTableNode();
        node.setId(table.id());
        node.setTitle(table.title());
        node.setRows(table.rows().size());
        for (int index = 0; index < table.columns().size(); index++) {
            node.getColumn().add(column(table, index));
        }
        return node;
    }

    private static ColumnNode column(Table table, int index) {
        Table.Column column = table.columns().get(index);
        ColumnNode node = FACTORY.createColumnNode();
        node.setKey(column.key());
        node.setLabel(column.label());
        node.setUnit(column.unit().id());
        double[] numbers = new double[table.rows().size()];
        for (int row = 0; row < numbers.length; row++) {
            Value value = table.rows().get(row).get(index);
            numbers[row] = value instanceof Value.Quantity quantity ? quantity.value() : Double.NaN;
            if (!value.equals(Value.of(numbers[row], column.unit()))) {
                CellNode cell = FACTORY.createCellNode();
                cell.setRow(row);
                Nodes.fill(cell, value);
                node.getCell().add(cell);
            }
        }
        node.setValues(numbers);
        return node;
    }

    static Table read(TableNode node) {
        List<Table.Column> columns = new ArrayList<>();
        List<Value[]> cells = new ArrayList<>();
        for (ColumnNode column : node.getColumn()) {
            Unit unit = new Unit(column.getUnit());
            double[] numbers = column.getValues();
            if (numbers.length != node.getRows()) {
                throw new IllegalArgumentException("the columns of table " + node.getId() + " differ in length");
            }
            Value[] values = new Value[numbers.length];
            for (int row = 0; row < values.length; row++) {
                values[row] = Value.of(numbers[row], unit);
            }
            column.getCell().forEach(cell -> values[cell.getRow()] = Nodes.value(cell));
            columns.add(new Table.Column(column.getKey(), column.getLabel(), unit));
            cells.add(values);
        }
        List<List<Value>> rows = IntStream.range(0, columns.isEmpty() ? 0 : node.getRows())
                .mapToObj(row -> Nodes.all(cells, column -> column[row]))
                .toList();
        return new Table(node.getId(), node.getTitle(), columns, rows);
    }
}
