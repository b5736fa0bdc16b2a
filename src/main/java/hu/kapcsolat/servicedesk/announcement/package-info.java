/** What the operator tells everybody, or all who have a service: changed terms, maintenance and other news. */
@NullMarked
package hu.kapcsolat.servicedesk.announcement;

import org.jspecify.annotations.NullMarked;
