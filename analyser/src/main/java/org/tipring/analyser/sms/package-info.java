/** Fixed-line SMS calls as frames and then messages, and pasted PDUs field by field. */
package org.tipring.analyser.sms;
