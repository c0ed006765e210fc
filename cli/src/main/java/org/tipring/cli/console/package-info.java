/** What all commands share: the standard streams, exit statuses, messages, and saving files safely. */
package org.tipring.cli.console;
