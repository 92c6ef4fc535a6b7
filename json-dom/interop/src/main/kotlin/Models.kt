package org.sluicejson.interop

import com.fasterxml.jackson.annotation.JsonProperty

data class Profile(
    val id: Long,
    val name: String = "x",
    val nickname: String? = null,
    val tags: List<String> = listOf("new"),
    val isActive: Boolean = true,
)

data class Renamed(@param:JsonProperty("user_name") @get:JsonProperty("user_name") val user: String)

@JvmInline value class Email(val address: String)

data class Contact(val email: Email, val rank: Int = 3)

class Counter {
    var count: Int = 0
    var label: String = "none"
}
