/** Events as a timeline for people, and as JSON lines for programs. Both work for any finding. */
package org.tipring.analyser.view;
