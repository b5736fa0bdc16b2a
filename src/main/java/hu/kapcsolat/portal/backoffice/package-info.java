/** Where staff start: the customer search, a customer's page and the administrator's menu. */
@NullMarked
package hu.kapcsolat.portal.backoffice;

import org.jspecify.annotations.NullMarked;
