package hu.kapcsolat.platform.database;

import java.io.Serializable;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.springframework.jdbc.support.SqlValue;

/** An ID with a type of its own, stored as text. It can be passed to a query like a string. */
public interface Identifier extends SqlValue, Serializable {

    String value();

    @Override
    default void setValue(PreparedStatement statement, int position) throws SQLException {
        statement.setString(position, value());
    }

    @Override
    default void cleanup() {}
}
