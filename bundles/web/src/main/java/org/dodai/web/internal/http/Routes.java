package org.dodai.web.internal.http;

import java.util.List;

/** A service that adds routes to the server. */
public interface Routes {
    List<Route> routes();
}
