!> A hypocentre in the units of the print file: clock time, and degrees with minutes.
module printed_origins
   use arithmetic, only: sp, dp, truncated
   use evaluation, only: hypocentre_t
   use events, only: event_t
   use geometry, only: wrapped
   use networks, only: network_t
   implicit none(type, external)
   private
   public :: printed_origin_t, angle_t, printed_origin, split_angle, stamp_of

   !> Both parts carry the angle's sign.
   type :: angle_t
      integer :: degrees
      real(sp) :: minutes
   end type angle_t

   type :: printed_origin_t
      integer :: date, hour, minute
      real(sp) :: seconds
      real(sp) :: in_hour_s  !! from the start of `hour`
      logical :: in_previous_hour  !! before the hour of the cards
      type(angle_t) :: latitude, longitude
      character :: hemisphere(2)
   contains
      procedure :: stamp
   end type printed_origin_t

contains

   pure function printed_origin(network, event, at) result(origin)
      type(network_t), intent(in) :: network
      type(event_t), intent(in) :: event
      type(hypocentre_t), intent(in) :: at
      type(printed_origin_t) :: origin

      origin%date = event%date
      origin%hour = event%hour
      origin%in_hour_s = at%origin_s
      origin%in_previous_hour = at%origin_s < 0
      if (origin%in_previous_hour) then
         origin%in_hour_s = at%origin_s + 3600
         origin%hour = event%hour - 1
         if (event%hour == 0) then
            origin%hour = 23
            origin%date = day_before(event%date)
         end if
      end if
      origin%minute = truncated(origin%in_hour_s/60)
      origin%seconds = origin%in_hour_s - 60*real(origin%minute, sp)
      origin%latitude = split_angle(at%latitude_min)
      origin%longitude = split_angle(wrapped(at%longitude_min))
      origin%hemisphere = [merge('S', 'N', at%latitude_min < 0), merge('W', 'E', wrapped(at%longitude_min) < 0)]
      if (network%unsigned) origin%hemisphere = network%stations(1)%hemisphere
   end function printed_origin

   pure function split_angle(angle_min) result(angle)
      real(sp), intent(in) :: angle_min
      type(angle_t) :: angle

      angle%degrees = truncated(angle_min/60)
      angle%minutes = angle_min - 60*real(angle%degrees, sp)
   end function split_angle

   !> For yymmdd. Every fourth year is a leap year from 1901 to 2099.
   pure integer function day_before(date)
      integer, intent(in) :: date

      integer, parameter :: days(12) = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
      integer :: year, month

      year = date/10000
      month = mod(date/100, 100)
      if (mod(date, 100) /= 1 .or. month < 1 .or. month > 12) then
         day_before = date - 1
      else if (month == 1) then
         day_before = 10000*modulo(year - 1, 100) + 1231
      else
         day_before = 10000*year + 100*(month - 1) + days(month - 1) + merge(1, 0, month == 3 .and. mod(year, 4) == 0)
      end if
   end function day_before

   pure real(dp) function stamp(origin)
      class(printed_origin_t), intent(in) :: origin

      stamp = stamp_of(origin%date, origin%hour, origin%minute, origin%seconds)
   end function stamp

   !> The digits yymmddhhmmss.ss as one number.
   pure real(dp) function stamp_of(date, hour, minute, seconds)
      integer, intent(in) :: date, hour, minute
      real(sp), intent(in) :: seconds

      stamp_of = real(seconds, dp) + 100*real(minute, dp) + 1.0e4_dp*real(hour, dp) + 1.0e6_dp*real(date, dp)
   end function stamp_of

end module printed_origins
